"""Tables, in separated text or in workbooks."""
