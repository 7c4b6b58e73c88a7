// The words of addresses in English, German, French, Spanish, Portuguese and Chinese, as `tokenize` gives them.

const words = (text: string) => new Set(text.trim().split(/\s+/))

/** Each full word, then its short forms. A short form may stand for several words, and all are tried. */
const SHORT_FORMS = `
  street st str | road rd | avenue ave av | lane ln | drive dr | court ct crt | place pl | square sq | close cl
  crescent cres cr | terrace ter terr tce | gardens gdns | grove gr | park pk | parade pde | highway hwy | circle cir
  parkway pkwy pky | boulevard blvd bd bld boul bvd | alley aly | way wy | yard yd | passage pass psg | trail trl
  buildings bldgs | market mkt | mount mt | fort ft | great gt | upper upr | lower lwr | saint st | junior jr
  north n | south s | east e | west w | northeast ne | northwest nw | southeast se | southwest sw | doctor dr
  1 first | 2 second | 3 third | 4 fourth | 5 fifth | 6 sixth | 7 seventh | 8 eighth | 9 ninth | 10 tenth
  strasse str strae | platz pl | gasse g | sankt st | doktor dr | professor prof | burgermeister bgm | von v
  rue r | allee all | chemin ch chem | impasse imp | route rte | quai qu | cours crs | faubourg fg fbg | sainte ste
  general gen gal gral | marechal mal | docteur dr | president pdt | residence res
  calle c cl cll | avenida av avda avd | plaza pl pza plza | paseo p po pso | carretera ctra | camino cno cmno
  ronda rda | pasaje pje | glorieta gta | travesia trav | carrer c | carrera cra kr | san s | santa sta s | santo sto s
  rua r | praca pc pca pr | travessa tv trav | largo lg lgo | estrada estr est | alameda al | rodovia rod | calcada cc
  sao s | dom d | dona d | don d | doutor dr | engenheiro eng | padre pe | senhora sra | senora sra | nossa n
`

export const EXPANSIONS = new Map<string, string[]>()
for (const entry of SHORT_FORMS.trim().split(/[|\n]/)) {
  const [full, ...shortForms] = words(entry)
  for (const short of shortForms) EXPANSIONS.set(short, [...(EXPANSIONS.get(short) ?? []), full])
}

/** Short forms at the end of a compound, as in "Talstr.". */
export const ENDINGS: [short: string, full: string][] = [
  ['str', 'strasse'],
  ['str', 'straat'],
  // What is left when an export loses the ß.
  ['strae', 'strasse'],
  ['pl', 'platz'],
]

/** People leave these out of a name, or put them in. */
export const PARTICLES = words('de da do das dos del della di du des d l la le les el los las the of °')

/** What follows the digits of an ordinal, as in "5th" and "1er". */
export const ORDINAL_ENDINGS = words('st nd rd th er ere eme °')

export const STREET_TYPES = words(`
  street road avenue lane drive court place square close crescent terrace way boulevard strasse weg platz gasse allee
  rue chemin impasse route quai cours calle avenida plaza paseo carretera camino carrer rua praca travessa largo
  estrada alameda
`)

export const DIRECTIONS = words('north south east west northeast northwest southeast southwest')

/** Announces a house number, or follows one. */
export const NUMBER_MARKS = words('no nr n num numero number nummer hausnummer ° # 号 號')

export const NUMBER_SUFFIXES = words('bis ter quater')

/** The number after one of these is a door inside the building, not the house. */
export const UNIT_WORDS = words(`
  flat apt apartment unit suite ste floor fl room level building block box whg wohnung top stiege tur haus halle tor
  appartement appt app bat batiment escalier porte bp piso planta puerta pta local nave esc andar apto sala loja bloco lote
  shop plot lot km
`)

/** These say nothing about where the building is. */
export const FILLERS = words(`
  ground rear basement og eg ug dg stock etage hinterhaus vorderhaus ruckgebaude rgb links rechts rdc cedex bajo izq
  izda izquierda dcha derecha esq esquerdo dto dir direito frente cep cp plz ul
  市 区 县 省 镇 室 楼 层 栋 幢 单 元
`)

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'zh']

export function countryNames(): string[] {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const codes = letters.flatMap((first) => letters.map((second) => first + second))
  const official = LANGUAGES.flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' })
    return codes.flatMap((code) => names.of(code) ?? [])
  })
  return [...official, 'USA', 'England', 'Scotland', 'Wales']
}
