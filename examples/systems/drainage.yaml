# yaml-language-server: $schema=../../schema/system.schema.json
name: Pit drainage
unit: h
blocks:
  supply: { mtbf: 40000, mttr: 4 }
  motor A: { mtbf: 15000, mttr: 24 }
  motor B: { mtbf: 15000, mttr: 24 }
  pump A: { data: pump-lives.csv, distribution: weibull, mttr: 16 }
  pump B: { data: pump-lives.csv, distribution: weibull, mttr: 16 }
  sensor 1: { mtbf: 18000, mttr: 2 }
  sensor 2: { mtbf: 18000, mttr: 2 }
  sensor 3: { mtbf: 18000, mttr: 2 }
groups:
  set A: { series: [motor A, pump A] }
  set B: { series: [motor B, pump B] }
  level: { atLeast: 2, of: [sensor 1, sensor 2, sensor 3] }
system:
  series:
    - supply
    - level
    - parallel: [set A, set B]
