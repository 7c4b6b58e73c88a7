import { describe, expect, test } from 'vitest'
import { readFleet } from '../../../src/files/read/fleet'
import { expectProblems, fileOf, read, readWell } from './reading'

const DEPOTS = [{ id: 'North' }, { id: 'Süd' }]
const fleetOf = async (text, depots = DEPOTS) => readFleet(fileOf(text, 'fleet.csv'), depots)

describe('orders', () => {
  test.each([
    'customer;type;quantity;window_start;window_end;window2_start;window2_end;max_visits;skills;depot;goods_ready',
    'Customer;Type;Qty;TW1 start;TW1 end;TW2 start;TW2 end;Max. visits;Required skills;Warehouse;Release time',
    'Kunde;Art;Menge;Vormittag von;Vormittag bis;Nachmittag von;Nachmittag bis;Max. Anfahrten;Ausstattung;Lager;Ware bereit ab',
    'Client;Type;Qté;Début 1;Fin 1;Début 2;Fin 2;Nb max de passages;Compétences requises;Dépôt de départ;Marchandise prête à',
    'Cliente;Tipo;Cantidad;Hora inicio 1;Hora fin 1;Hora inicio 2;Hora fin 2;Máximo de visitas;Habilidades;Almacén;Mercancía lista',
    'Cliente;Tipo;Qtde;Início da janela;Fim da janela;Início da segunda janela;Fim da segunda janela;Máx. visitas;Competências;Armazém;Mercadoria pronta às',
    '客户;类型;数量;开始时间;结束时间;第二开始时间;第二结束时间;最多配送次数;车辆要求;发货仓库;备货完成时间',
  ])('%s', async (headers) => {
    const rows = [
      'North;depot;;6;18;;;;;;',
      'Süd;depot;;7;;;;;;;',
      'A;delivery;5;8;12;14;17;2;Chilled | tail lift;SUD;9:30',
    ]
    const { depot, otherDepots, customers, orders, problems } = await read([headers, ...rows].join('\n'))
    expect({ depot, otherDepots, customers, problems }).toEqual({
      depot: { id: 'North', window: { start: 360, end: 1080 } },
      otherDepots: [{ id: 'Süd', window: { start: 420 } }],
      customers: [{ id: 'A', window: { start: 480, end: 720 }, secondWindow: { start: 840, end: 1020 }, maxVisits: 2 }],
      problems: [],
    })
    const order = { id: 'A-D1', customer: 'A', type: 'delivery', quantity: 5000 }
    expect(orders).toEqual([{ ...order, skills: ['Chilled', 'tail lift'], depot: 'Süd', goodsReady: 570 }])
  })

  test.each([
    '08:00-12:00, 14:00-17:00',
    '8-12 / 14-17',
    '8 - 12 14 - 17',
    '8am-noon & 2-5pm',
    '8-12 Uhr und 14-17 Uhr',
    'de 8h à 12h et de 14h à 17h',
    '8,00-12,00,14,00-17,00',
    '8:00-12:00、14:00-17:00',
  ])('%s is two windows', async (text) => {
    expect((await readWell(`customer,quantity,window\nA,1,"${text}"`)).customers).toEqual([
      { id: 'A', window: { start: 480, end: 720 }, secondWindow: { start: 840, end: 1020 } },
    ])
  })

  test('hours in the afternoon only are the one window', async () => {
    const { customers } = await readWell('customer,quantity,Morning,Afternoon\nA,1,,14-17\nB,1,8-9,')
    expect(customers[0]).toEqual({ id: 'A', window: { start: 840, end: 1020 } })
  })

  test('with one depot, the depot column is carried; the day may have others', async () => {
    const file = 'customer,quantity,depot\nA,1,North'
    expect((await readWell(file)).orders[0]).toMatchObject({ extra: [['depot', 'North']] })
    expect((await readWell(file)).orders[0].depot).toBeUndefined()
    expect((await readWell(file, {}, { knownDepots: DEPOTS })).orders[0].depot).toBe('North')
  })

  test('a start row and an end row at one place are one depot', async () => {
    const reading = await read('customer,type,quantity,x,y\nStart,depot,,1,1\nA,delivery,1,2,2\nEnd,depot,,1,1')
    expect([reading.depot.id, reading.otherDepots]).toEqual(['Start', undefined])
    expectProblems(reading, /^warning 4 customer: .*both are one depot/)
  })

  test.each([
    ['A,delivery,1,,,East', /^error 4 depot: There is no depot "East". The depots are "N", "S"/],
    ['A,delivery,1,8-12 11-15,,', /^error 4 window: The second window of "A" starts at 11:00 and overlaps/],
    ['A,delivery,1,8-9 10-11 12-13,,', /^error 4 window: .* is not one or two time windows/],
    ['A,delivery,1,,0,', /^error 4 max_visits: "0" is not a whole number of visits, 1 or more/],
    ['A,delivery,1,,1,\nA,pickup,1,,2,', /^error 5 max_visits: "A" has two limits on visits/],
    ['S,delivery,1,,,', /^error 4 customer: "S" is the depot's name/],
    ['W,depot,,6-9 10-12,,', /^error 4 window: .*a depot has one/],
  ])('%j is an error at its place', async (rows, problem) => {
    const head = 'customer,type,quantity,window,max_visits,depot\nN,depot,,,,\nS,depot,,,,'
    expectProblems(await read(`${head}\n${rows}`), problem)
  })
})

describe('a fleet', () => {
  test.each([
    [
      'type;count;capacity;trips;reload_minutes;depot;end_depot;skills;break_minutes;break_start;break_end;cost_per_hour',
      'any',
      'last-stop',
    ],
    [
      'Vehicle;Count;Payload;Max trips;Turnaround (min);Start location;End location;Equipment;Break;Break from;Break until;Cost/h',
      'unlimited',
      'Last stop',
    ],
    [
      'Fahrzeug;Anzahl;Nutzlast;Max. Touren;Nachladezeit;Standort;Zieldepot;Ausstattung;Pausendauer;Pause von;Pause bis;Stundensatz',
      'beliebig',
      'letzter Stopp',
    ],
    [
      "Véhicule;Nb;Capacité;Rotations max;Temps de rechargement;Dépôt;Dépôt d'arrivée;Équipements;Durée de pause;Début de pause;Fin de pause;Coût horaire",
      'illimité',
      'dernier arrêt',
    ],
    [
      'Vehículo;Cantidad;Capacidad;Viajes;Tiempo de recarga;Almacén de salida;Almacén de llegada;Habilidades;Descanso (min);Inicio descanso;Fin descanso;Coste por hora',
      'sin límite',
      'última parada',
    ],
    [
      'Veículo;Qtde;Capacidade;Viagens;Tempo de recarga;Armazém;Armazém de retorno;Equipamentos;Duração do intervalo;Início do intervalo;Fim do intervalo;Custo por hora',
      'sem limite',
      'sem retorno',
    ],
    ['车型;数量;载重;最多趟数;装货时间;出发仓库;返回仓库;技能;休息时长;休息开始;休息结束;每小时成本', '不限', '不返回'],
  ])('%s', async (headers, any, lastStop) => {
    const rows = [`Van;2;900;${any};20;north;${lastStop};chilled;30;11:00;13:00;25`, 'Truck;1;900;2;;Süd;North;;;;;']
    const both = { capacity: 900_000, fixedCost: 0, costPerKm: 1 }
    const van = { id: 'Van', count: 2, trips: 'any', reloadMinutes: 20, depot: 'North', endsAtLastStop: true }
    expect(await fleetOf([headers, ...rows].join('\n'))).toEqual({
      fleet: [
        { ...both, ...van, skills: ['chilled'], break: { minutes: 30, start: 660, end: 780 }, costPerHour: 25 },
        { ...both, id: 'Truck', count: 1, trips: 2, depot: 'Süd', endDepot: 'North' },
      ],
      warnings: [],
    })
  })

  test('without a count, each row is one vehicle, and like vehicles share their type', async () => {
    const { fleet } = await fleetOf('Plate,Type,Capacity\nAB 1,Van,5\nAB 2,Van,5\nAB 3,Van,7', [])
    expect(fleet).toMatchObject([
      { id: 'Van', count: 2, capacity: 5000, vehicles: [{ name: 'AB 1' }, { name: 'AB 2' }] },
      { id: 'Van (2)', count: 1, capacity: 7000, vehicles: [{ name: 'AB 3', number: 3 }] },
    ])
  })

  test.each([
    ['East,,,,,', 'column "depot": There is no depot "East"'],
    [',,,,,', 'column "depot": Say in a depot column where this vehicle starts'],
    ['North,East,,,,', 'column "end_depot": There is no depot "East"'],
    ['North,,0,,,', 'column "trips": "0" is not a whole number of trips'],
    ['North,,,30,11:00,', 'column "break_end": The break has no break_end'],
    ['North,,,,11:00,12:00', 'column "break_minutes": The break has no break_minutes'],
    ['North,,,30,06:00,12:00', 'column "break_start": The break (06:00 to 12:00) is outside the shift'],
    ['North,,,30,11:00,16:00', 'column "break_end": The break (11:00 to 16:00) is outside the shift'],
  ])('%j is refused at its place', async (cells, message) => {
    const headers = 'type,capacity,shift,depot,end_depot,trips,break_minutes,break_start,break_end'
    await expect(fleetOf(`${headers}\nVan,5,7-15,${cells}`)).rejects.toThrow(`line 2, ${message}`)
  })
})
