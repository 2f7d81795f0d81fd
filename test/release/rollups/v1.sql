-- For <chart-source rollups="readings_1_minute, readings_1_hour">

CREATE TABLE `readings_1_minute`
ENGINE = AggregatingMergeTree
ORDER BY (`sensor`, `tagchart1 60000 time`)
AS SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 60000.) * 60000.) AS `tagchart1 60000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE 0
GROUP BY `sensor`, `tagchart1 60000 time`;

CREATE MATERIALIZED VIEW `readings_1_minute_feed` TO `readings_1_minute`
AS SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 60000.) * 60000.) AS `tagchart1 60000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE isNotNull(`time`)
GROUP BY `sensor`, `tagchart1 60000 time`;

INSERT INTO `readings_1_minute`
SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 60000.) * 60000.) AS `tagchart1 60000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE isNotNull(`time`)
GROUP BY `sensor`, `tagchart1 60000 time`;

CREATE TABLE `readings_1_hour`
ENGINE = AggregatingMergeTree
ORDER BY (`sensor`, `tagchart1 3600000 time`)
AS SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 3600000.) * 3600000.) AS `tagchart1 3600000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE 0
GROUP BY `sensor`, `tagchart1 3600000 time`;

CREATE MATERIALIZED VIEW `readings_1_hour_feed` TO `readings_1_hour`
AS SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 3600000.) * 3600000.) AS `tagchart1 3600000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE isNotNull(`time`)
GROUP BY `sensor`, `tagchart1 3600000 time`;

INSERT INTO `readings_1_hour`
SELECT
  `sensor`,
  toInt64(floor(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005) / 3600000.) * 3600000.) AS `tagchart1 3600000 time`,
  countState() AS `tagchart rows`,
  minState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart start`,
  argMinState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart first value`,
  maxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart end`,
  argMaxState(ifNull(toFloat64(`value`), nan), floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005)) AS `tagchart last value`,
  argMinState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low-at value`,
  minState(if(isNaN(ifNull(toFloat64(`value`), nan)), inf, ifNull(toFloat64(`value`), nan))) AS `tagchart low value`,
  argMaxState(floor(toFloat64(assumeNotNull(`time`)) * 1000. + 0.0005), if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high-at value`,
  maxState(if(isNaN(ifNull(toFloat64(`value`), nan)), -inf, ifNull(toFloat64(`value`), nan))) AS `tagchart high value`
FROM `readings`
WHERE isNotNull(`time`)
GROUP BY `sensor`, `tagchart1 3600000 time`;
