# The log was kept from the day that the first machines were commissioned.
analyze:
  from: 2023-01-02
  to: 2025-12-31
