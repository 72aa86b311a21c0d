/** Locales for the round-trip tests, chosen for their separators, digits, word order and calendars. */
export const LOCALES =
  'en-US en-GB en-IN fr fr-CA fr-CH de de-AT de-CH sv fi es pt-BR ca it nl pl cs hu ru tr el he ar-EG fa hi bn th vi ja ko zh-CN zh-TW'.split(
    ' ',
  );

/** Zones with half-hour offsets, a half-hour clock change and a skipped midnight among them. */
export const ZONES =
  'UTC America/Los_Angeles America/St_Johns America/Sao_Paulo Europe/Berlin Asia/Kathmandu Australia/Lord_Howe Pacific/Apia'.split(
    ' ',
  );
