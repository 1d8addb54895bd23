format: hogsag-ship/1
name: Prøve ship
description: Every key of the format
project: Frozen, 1
author: Design office
revision: B
date: 2026-03-04
length_m: 100
breadth_m: 16
draught_m: 4.5
block_coefficient: 0.85
waterplane_coefficient: 0.9
bow_flare: 0.25
sections:
  - {x_m: 30, file: midship.json, description: aft}
  - {x_m: 50.5, file: midship.json, empty_hold: true}
still_water:
  - {x_m: 0, hogging_kNm: 0, sagging_kNm: 0, shear_positive_kN: 0, shear_negative_kN: 0}
  - {x_m: 50, hogging_kNm: 4000 tm, least_hogging_kNm: 1250.5, shear_positive_kN: 900, shear_negative_kN: -800}
  - {x_m: 100, hogging_kNm: 0, sagging_kNm: 0, shear_positive_kN: 0, shear_negative_kN: 0}
waves:
  - {x_m: 0, hogging_kNm: 100, sagging_kNm: -100}
  - {x_m: 100, hogging_kNm: 2e4, sagging_kNm: -3e4}
