"""The page in the browser. The server keeps nothing between requests; each brings its whole form."""
