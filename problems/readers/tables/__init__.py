"""Reading of tables, from CSV or from workbooks.

`grid` and `workbook` split a file into rows of cells. `table` turns those into a `Table`: it finds the header
(`header`) and each column's role (`headings`), standardises the numbers (`notation`) and drops totals (`totals`).
"""
