"""渔业船舶法定检验规则 (2017): inland fishing vessels of 12 m and over. Clauses are cited as part-clause."""
