"""The one way to run work in another process.

`worker` starts, watches and ends one process. `meanwhile` gives it one job, `pool` shares a list of jobs among several,
and `async_pool` lends them to the page's requests. `interrupts` makes every way of stopping act as Ctrl-C does.
"""
