"""The benchmarks. Each module has a ``run()`` that gives one table of the docs."""
