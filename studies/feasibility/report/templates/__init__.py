"""The Jinja templates of the report. `report.html.j2` is the page; `macros.html.j2` draws tables and figures."""
