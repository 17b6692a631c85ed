"""内河浮动设施技术规则 (2024): steel floating facilities of 5 m and over on inland waters."""
