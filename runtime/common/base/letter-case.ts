/** The one country whose capital of `i` is not `I`. */
export const TURKEY = 90;

/** Character for character, as PM converts in place: `ß` has no capital of its own and stays. */
export function upper(text: string, country: number): string {
  return text.replace(/./gsu, (character) => {
    const capital = character.toLocaleUpperCase(country === TURKEY ? 'tr' : 'en');
    return capital.length === character.length ? capital : character;
  });
}
