# yaml-language-server: $schema=schema.json
chip: bmi7018_spi
extends: bmi7018
edition: 2
doc: NXP MBMI7018SA1AE, the BMI7018 with an SPI port, which stands alone.
link:
  wires: [spi]
  max_devices: 1
