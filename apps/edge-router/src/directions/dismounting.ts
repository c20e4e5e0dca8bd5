/** Phrases that osrm-text-instructions lacks: getting off a bike to push it, and getting back on. */
const PHRASES: Readonly<Record<string, readonly [off: string, on: string]>> = {
  ca: ['Baixeu de la bicicleta', 'Torneu a pujar a la bicicleta'],
  da: ['Stå af cyklen', 'Stig på cyklen igen'],
  de: ['Vom Rad absteigen', 'Wieder aufsteigen'],
  en: ['Get off and push your bike', 'Get back on your bike'],
  es: ['Bájate de la bicicleta', 'Vuelve a subir a la bicicleta'],
  fi: ['Taluta pyörää', 'Nouse takaisin pyörän selkään'],
  fr: ['Descendre du vélo', 'Remonter à vélo'],
  it: ['Scendi dalla bici', 'Risali in bici'],
  ja: ['自転車を降りてください', '自転車に乗ってください'],
  nl: ['Stap van de fiets', 'Stap weer op de fiets'],
  no: ['Gå av sykkelen', 'Sett deg på sykkelen igjen'],
  pl: ['Zsiądź z roweru', 'Wsiądź na rower'],
  pt: ['Desça da bicicleta', 'Volte a subir na bicicleta'],
  ru: ['Сойдите с велосипеда', 'Снова сядьте на велосипед'],
  sv: ['Kliv av cykeln', 'Sätt dig på cykeln igen'],
  uk: ['Зійдіть з велосипеда', 'Знову сядьте на велосипед'],
  zh: ['下车推行', '上车骑行'],
};

/** Undefined in a language that lacks the phrase. */
export function dismountingPhrase(language: string, change: 'off' | 'on'): string | undefined {
  return PHRASES[language.split('-')[0]]?.[change === 'off' ? 0 : 1];
}
