const AMOUNT = String.raw`(\d+(?:\.\d+)?)`;
const DURATION = new RegExp(
  `^P(?:0+Y)?(?:0+M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
);
const UNIT_SECONDS = [7 * 86400, 86400, 3600, 60, 1];

/** The seconds in an ISO 8601 duration such as `PT1H2M3.5S`. Years and months have no one length. */
export function parseIsoDuration(text: string): number | undefined {
  return DURATION.exec(text.trim())?.slice(1)
    .reduce((total, amount, index) => total + Number(amount ?? 0) * UNIT_SECONDS[index], 0);
}
