# The log was kept from the day that the first machines were commissioned.
analyze:
  from: 2023-01-02
  to: 2025-12-31
fmeca:
  from: 2023-01-02
  to: 2025-12-31
replace:
  from: 2023-01-02
  to: 2025-12-31
spares:
  from: 2023-01-02
  to: 2025-12-31
plan:
  from: 2023-01-02
schedule:
  from: 2023-01-02
  to: 2025-12-31
