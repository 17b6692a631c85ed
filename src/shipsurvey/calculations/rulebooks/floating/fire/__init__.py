"""Fire protection (chapter 5). Its subjects share the `fire` section, except escape, which has its own."""
