"""Polynomials: their forms, their widths and their coefficients."""
