"""The pictures of the site and of the report. `catalogue` names them."""
