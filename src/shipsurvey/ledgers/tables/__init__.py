"""How a sheet's grid becomes vessels.

A first pass finds the tables (`finding`, `headers`) and settles what each column is (`layout`, `assigning`). A second
reads the rows (`records`), and puts together those of one vessel (`gathering`, `combining`).
"""
