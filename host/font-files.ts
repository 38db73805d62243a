import type { Typeface } from '../runtime/common/raster/glyphs';

const google = (name: string) =>
  ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'].map(
    (style) => `@expo-google-fonts/${name.toLowerCase()}/${style}/${name}_${style}.ttf`,
  );

/** For each family, its regular, bold, italic and bold italic file in the npm packages. */
export const FONT_FILES: Record<Typeface['family'], string[]> = {
  sans: google('Arimo'),
  serif: google('Tinos'),
  mono: google('Cousine'),
  interface: ['', '-Bold', '-Oblique', '-BoldOblique'].map(
    (style) => `dejavu-fonts-ttf/ttf/DejaVuSans${style}.ttf`,
  ),
};
