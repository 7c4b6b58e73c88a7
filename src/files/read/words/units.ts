import type { Measure } from '../../../domain/parsing/import'
import { keysOf, squash } from './language'

/** Each unit under the name it is shown by. None is ever converted into another. */
const SPELLINGS: Record<string, string> = {
  kg: 'kg, kgs, kilo, kilos, kilogram, kilograms, kilogramm, kilogramme, kilogrammes, kilogramos, quilos, quilogramas, 公斤, 千克, кг',
  g: 'g, gr, gram, grams, gramm, grammes, gramos, gramas, 克',
  t: 't, ton, tons, tonne, tonnes, tonnen, tonelada, toneladas, 吨, 噸',
  lb: 'lb, lbs, pound, pounds, libras, 磅',
  oz: 'oz, ounces',
  斤: '斤',
  l: 'l, lt, ltr, litre, litres, liter, liters, litro, litros, 升',
  hl: 'hl',
  gal: 'gal, gallon, gallons',
  'm³': 'm3, м3, cbm, cubic metres, cubic meters, kubikmeter, 立方米, 立方, 方',
  'ft³': 'ft3, cuft, cft, cubic feet',
  ldm: 'ldm, lademeter',
  pallets:
    'pallet, pallets, pal, plt, plts, palette, paletten, palettes, palet, palets, palete, paletes, tarimas, stellplätze, 托, 托盘, 板',
  pieces:
    'pc, pcs, piece, pieces, pce, ea, each, item, items, units, stk, st, stück, unités, ud, uds, un, und, unid, unidades, piezas, pzas, peças, 件, 个, шт',
  parcels:
    'parcel, parcels, package, packages, pkg, pkgs, paket, pakete, packstücke, colli, kolli, colis, bulto, bultos, paquetes, pacotes, volumes, 包, 包裹',
  boxes: 'box, boxes, case, cases, carton, cartons, ctn, ctns, karton, kartons, caja, cajas, caixa, caixas, cx, 箱',
  crates: 'crate, crates, kiste, kisten, caisse, caisses',
  cages: 'cage, cages, roll cages, rolls, rollcontainer, rollis',
  bags: 'bag, bags, sack, sacks, säcke, sac, sacs, saco, sacos, 袋',
  barrels: 'barrel, barrels, keg, kegs, drum, drums, fass, fässer, fût, fûts, barril, barriles, 桶',
  trays: 'tray, trays, totes, bacs, bandejas',
  min: 'min, mins, minute, minutes, minuten, minuto, minutos, mn, 分, 分钟',
  h: 'h, hr, hrs, hour, hours, std, stunde, stunden, heure, heures, hora, horas, 小时',
  s: 's, sec, secs, second, seconds, sek, sekunden, secondes, seg, segundos, 秒',
  km: 'km, kms, 公里, 千米',
  m: 'm, metres, meters, meter, metros, 米',
  cm: 'cm',
  mm: 'mm',
  mi: 'mi, mile, miles',
}

const UNITS = new Map(Object.entries(SPELLINGS).flatMap(([unit, list]) => keysOf(list).map((key) => [key, unit])))

export const MINUTES_IN: Record<string, number | undefined> = { min: 1, m: 1, h: 60, s: 1 / 60 }

export const isLengthUnit = (unit: string): boolean => ['km', 'm', 'cm', 'mm', 'mi'].includes(unit)
export const isWeightUnit = (unit: string): boolean => ['kg', 'g', 't', 'lb', 'oz', '斤'].includes(unit)
export const isVolumeUnit = (unit: string): boolean => unit === 'm³' || unit === 'ft³'
export const isLoadUnit = (unit: string): boolean => !isLengthUnit(unit) && !MINUTES_IN[unit]

const COUNTED = ['pallets', 'pieces', 'parcels', 'boxes', 'crates', 'cages', 'bags', 'barrels', 'trays']

export const measureOfUnit = (unit = ''): Measure | undefined =>
  isWeightUnit(unit) ? 'weight' : COUNTED.includes(unit) ? 'count' : undefined

export const unitOfKey = (key: string): string | undefined => UNITS.get(key)
export const unitNamed = (text: string): string | undefined => UNITS.get(squash(text))
