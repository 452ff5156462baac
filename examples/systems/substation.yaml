# yaml-language-server: $schema=../../schema/system.schema.json
name: Crusher supply
unit: h
blocks:
  line 1: { mtbf: 9000 }
  line 2: { mtbf: 6000 }
  tie: { mtbf: 50000 }
  transformer 1: { distribution: weibull, shape: 1.8, scale: 30000 }
  transformer 2: { distribution: lognormal, mu: 10, sigma: 0.9 }
  duty fan: { distribution: weibull, shape: 2.5, scale: 4000 }
  changeover: { reliability: 0.98 }
  spare fan: { distribution: weibull, shape: 2.5, scale: 4000 }
groups:
  feed:
    network:
      from: grid
      to: crusher
      links:
        - [grid, bus 1, line 1]
        - [grid, bus 2, line 2]
        - [bus 1, bus 2, tie]
        - [bus 1, crusher, transformer 1]
        - [bus 2, crusher, transformer 2]
  cooling:
    standby:
      - duty fan
      - series: [changeover, spare fan]
system:
  series: [feed, cooling]
