import type { Language } from './language'

export const english: Language = {
  headers: {
    order:
      'order, orders, sales order, purchase order, po, shipment, consignment, job, task, batch, docket, waybill, invoice, booking, ticket, delivery note, reference, ref',
    id: 'id, no, nr, num, number, nbr, code, key, identifier',
    customer:
      'customer, customers, cust, client, account, acct, consignee, recipient, receiver, company, business, ship to, deliver to, buyer, shipping name, delivery name',
    place: 'location, site, stop, store, shop, outlet, branch, destination, place, point, node, premises, dest, alias',
    name: 'name, names',
    type: 'type, kind, direction, action, activity, operation, movement, in/out, out/in',
    quantity: 'quantity, quantities, qty, qnty, demand, size, count',
    weight: 'weight, wt, wgt, mass, tonnage',
    delivery:
      'delivery, deliveries, deliver, delivered, to deliver, to be delivered, to drop off, deliv, del, dlv, drop, drop off, linehaul, outbound',
    pickup:
      'pickup, pickups, picked up, pu, collection, collections, collect, collected, to collect, to be collected, to pick up, to return, returned, return, returns, backhaul, inbound',
    unit: 'unit, uom, unit of measure',
    latitude: 'latitude, lat, lattitude',
    longitude: 'longitude, lon, lng, long, longtitude',
    coordinates: 'coordinates, coordinate, coords, coord, gps, geo, position, geolocation, geocode, wkt',
    x: 'x, xcoord, coordx, posx, easting',
    y: 'y, ycoord, coordy, posy, northing',
    volume: 'volume, vol, cube, cubic',
    priority: 'priority, prio, urgency, importance',
    window: 'window, windows, tw, slot, hours, opening hours, business hours',
    time: 'time, times',
    start: 'start, starts, from, begin, open, opens, opening, earliest, early, ready, after, not before',
    end: 'end, ends, to, until, till, close, closes, closing, latest, late, due, deadline, before, by, not after, finish',
    service: 'service, svc, dwell, handling, on site',
    unloading: 'unload, unloading',
    duration: 'duration, minutes',
    address:
      'address, addr, street, street name, address 1, address line 1, full address, address line, street address',
    house: 'house, house number, street number, building number',
    postcode: 'postcode, postal code, zip, zip code, pincode, post code',
    city: 'city, town, suburb',
    phone: 'phone, telephone, tel, mobile, cell, contact number, contact phone',
    notes: 'notes, note, comment, comments, remark, remarks, instructions, instruction, memo, special instructions',
    vehicle: 'vehicle, vehicles, truck, trucks, van, vans, fleet',
    capacity: 'capacity, payload',
    shift: 'shift, work, working',
    fixed: 'fixed, daily, per day, startup',
    cost: 'cost, costs, price, rate, wage',
    distance: 'km, kilometre, kilometer, distance, variable',
    driver: 'driver, drivers',
    total: 'total, gross',
    plate: 'plate, license plate, licence plate, number plate, registration, reg',
    depot:
      'depot, depots, warehouse, hub, base, yard, dc, distribution centre, distribution center, home depot, home base, ship from, garage, hq, headquarters, head office, plant',
    skills:
      'skills, skill, capabilities, capability, equipment, features, vehicle requirements, vehicle requirement, vehicle tags, qualifications, specialty names, specialties',
    release:
      'goods ready, goods available, stock ready, order ready, load ready, release, released, ready to load, ready for loading, ready to ship, ready for dispatch, ready at depot',
    first: '1, 1st, first, am, morning',
    second: '2, 2nd, second, pm, afternoon',
    most: 'max, maximum, limit, allowed',
    visits: 'visits, visit, stops, drops, calls',
    trips: 'trips, trip, tours, rounds, runs, loads, trips per day',
    reload: 'reload, reloading, turnaround, loading',
    hourly: 'hourly, per hour, per hr',
    break: 'break, breaks, lunch, lunch break, rest, closed',
    load: 'load',
    empties: 'empties, empty, empty returns',
    net: 'net, nett',
    date: 'date, dates, day, dt',
    departure: 'departure, depart, origin, source, home',
    arrival: 'arrival, arrive',
    other:
      'product, products, article, sku, material, status, value, tax, vat, fee, fees, paid, payment, billing, bill, actual, created, updated, modified, entered, placed, completed, printed, birth, expiry, tare, average, avg, length, width, height, sender, supplier, vendor, shipper, email, mail, web, ip, stock, remaining, balance, cancelled, discount, travel, driving, transit, route, sequence, seq, group, category, segment, class, zone, region, rating, score, percent, eta, volumetric, dimensional',
    amount: 'amount',
    line: 'line, line item',
    filler:
      'of, the, in, per, or, and, ordered, available, wgs84, wgs, decimal, degrees, deg, dd, at, required, requires, needed, needs, for, is, level',
  },
  types: {
    delivery:
      'delivery, deliveries, deliver, delivered, deliv, del, dlv, dely, drop, drops, drop off, unload, unloading, outbound, linehaul, dispatch, d',
    pickup:
      'pickup, pickups, picked up, pick, pu, pkp, collection, collections, collect, coll, col, return, returns, ret, backhaul, inbound, uplift, empties, p, c, r',
    depot: 'depot, warehouse, hub, base, yard, dc, distribution centre, distribution center',
  },
  priorities: [
    'low, lowest, very low, minor, economy',
    'normal, medium, med, standard, regular, routine, default, no, false',
    'high, important, major, express, vip, priority, yes, true',
    'urgent, critical, highest, very high, top, rush, asap, emergency',
  ],
  totals: 'total, totals, grand total, subtotal, sum',
  unlimited: 'any, unlimited, no limit, ∞',
  lastStop: 'last-stop, last customer, open, open end, no return',
  availability: {
    header: 'available, availability, available today, is available, in service, on duty, active',
    yes: 'yes, y, true, 1, on, ok, available, active, in service, on duty',
    no: 'no, n, false, 0, off, unavailable, not available, inactive, off duty, off today, day off, off road, out of service, workshop, repair, in repair, maintenance, broken down, sick, holiday',
  },
}
