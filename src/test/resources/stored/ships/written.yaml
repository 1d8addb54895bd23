format: hogsag-ship/1
name: Prøve ship
project: Frozen, 1
author: Design office
revision: B
date: '2026-03-04'
length_m: 100
breadth_m: 16
draught_m: 4.5
block_coefficient: 0.85
waterplane_coefficient: 0.9
bow_flare: 0.25
still_water:
  - {x_m: 0, hogging_kNm: 0, sagging_kNm: 0, shear_positive_kN: 0, shear_negative_kN: 0}
  - {x_m: 50, hogging_kNm: 39226.6, least_hogging_kNm: 1250.5, shear_positive_kN: 900, shear_negative_kN: -800}
  - {x_m: 100, hogging_kNm: 0, sagging_kNm: 0, shear_positive_kN: 0, shear_negative_kN: 0}
waves:
  - {x_m: 0, hogging_kNm: 100, sagging_kNm: -100}
  - {x_m: 100, hogging_kNm: 20000, sagging_kNm: -30000}
sections:
  - x_m: 30
    section:
      format: hogsag-section/1
      name: Prøve barge
      description: |-
        Every key of hogsag-section/1.
        This file is frozen: "add" others, never edit it.
      symmetric: true
      frame_spacing: 2400
      imperfections: average
      materials:
        Alloy 5083: {yield: 215, modulus: 70000, poisson: 0.33}
        old: {yield: 230.5}
      curves:
        test 7:
          strain_ratio: [0, 0.8, 1.125, 3]
          stress_ratio: [0, 0.75, 0.85, 0.5]
      panels:
        - name: bottom
          from: [0, 0]
          to: [7000, 0]
          thickness: 12.5
          material: AH32
          corrosion: 2
          pressure: 0.05
          transverse_stress: -12
          role: outer-bottom
          stiffeners:
            - {profile: HP 200x9, side: left, first: 700, spacing: 700, count: 7, name: BL}
            - profile: T 300x12+100x15
              side: left
              at: [5600, 6300.5]
              names: [L8; aft, '007']
              material: DH36
              corrosion: 1.5
              curve: test 7
              description: renewed
        - name: =1+1
          from: [7000, 0]
          to: [8000, 1000]
          centre: [7000, 1000]
          thickness: 13
          material: 315
          imperfections: {plate_over_spacing: 0.01, bow_over_span: 0.002, sway_over_span: 5.0E-4, residual_stress: 0.1, half_waves: 1}
        - name: <script>alert(1)</script>
          from: [8000, 1000]
          to: [8000, 4000]
          thickness: 11
          material: old
          frame_spacing: 600
          imperfections: severe
          description: framed across, 600 apart
        - from: [8000, 4000]
          to: [0, 4000]
          thickness: 12
          material: Alloy 5083
          stiffeners:
            - profile: L 150x9+90x9
              side: left
              at: [800, 1600, 2400, 3200, 4000, 4800, 5600, 6400, 7200]
            - profile: FB 150x12
              side: right
              at: [8000]
              name: -CL
  - x_m: 50.5
    empty_hold: true
    section:
      format: hogsag-section/1
      name: Prøve barge
      description: |-
        Every key of hogsag-section/1.
        This file is frozen: "add" others, never edit it.
      symmetric: true
      frame_spacing: 2400
      imperfections: average
      materials:
        Alloy 5083: {yield: 215, modulus: 70000, poisson: 0.33}
        old: {yield: 230.5}
      curves:
        test 7:
          strain_ratio: [0, 0.8, 1.125, 3]
          stress_ratio: [0, 0.75, 0.85, 0.5]
      panels:
        - name: bottom
          from: [0, 0]
          to: [7000, 0]
          thickness: 12.5
          material: AH32
          corrosion: 2
          pressure: 0.05
          transverse_stress: -12
          role: outer-bottom
          stiffeners:
            - {profile: HP 200x9, side: left, first: 700, spacing: 700, count: 7, name: BL}
            - profile: T 300x12+100x15
              side: left
              at: [5600, 6300.5]
              names: [L8; aft, '007']
              material: DH36
              corrosion: 1.5
              curve: test 7
              description: renewed
        - name: =1+1
          from: [7000, 0]
          to: [8000, 1000]
          centre: [7000, 1000]
          thickness: 13
          material: 315
          imperfections: {plate_over_spacing: 0.01, bow_over_span: 0.002, sway_over_span: 5.0E-4, residual_stress: 0.1, half_waves: 1}
        - name: <script>alert(1)</script>
          from: [8000, 1000]
          to: [8000, 4000]
          thickness: 11
          material: old
          frame_spacing: 600
          imperfections: severe
          description: framed across, 600 apart
        - from: [8000, 4000]
          to: [0, 4000]
          thickness: 12
          material: Alloy 5083
          stiffeners:
            - profile: L 150x9+90x9
              side: left
              at: [800, 1600, 2400, 3200, 4000, 4800, 5600, 6400, 7200]
            - profile: FB 150x12
              side: right
              at: [8000]
              name: -CL
