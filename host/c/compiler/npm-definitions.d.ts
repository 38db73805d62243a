// npm's settings, for which the package's own types have no declaration.
declare module '@npmcli/config/lib/definitions' {
  import type Config from '@npmcli/config';

  export const definitions: Config.DefinitionsObject;
  export const flatten: Config.Options<Config.DefinitionsObject>['flatten'];
  export const shorthands: Config.ShortFlags;
}
