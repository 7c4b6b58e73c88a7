// Greys, with just enough tint to tell water from woods, so that the routes are the only colour on the map.
import { paletteFor } from '../painting/palette'

const LIGHT = {
  land: paletteFor(false).land,
  water: paletteFor(false).sea,
  waterLine: '#c3d8e6',
  wood: '#e6ece0',
  park: '#eaf0e4',
  railway: '#b9b7b4',
  /** A street that is too narrow for an edge is drawn in its edge's colour. */
  majorEdge: '#c9c6be',
  middleEdge: '#d2d0c9',
  minorEdge: '#dfddd7',
  major: '#e9e7e1',
  middle: '#ffffff',
  minor: '#ffffff',
  tunnel: '#e9e7e2',
  streetName: '#74767b',
  waterName: '#5f7f96',
  townName: '#666a72',
  districtName: '#85868c',
}

export type StreetColours = typeof LIGHT

const DARK: StreetColours = {
  land: paletteFor(true).land,
  water: paletteFor(true).sea,
  waterLine: '#16293b',
  wood: '#1d2929',
  park: '#1f2b2b',
  railway: '#48505b',
  majorEdge: '#454e5b',
  middleEdge: '#3a424e',
  minorEdge: '#2f3640',
  major: '#454e5b',
  middle: '#3a424e',
  minor: '#2f3640',
  tunnel: '#272e37',
  streetName: '#8f99a8',
  waterName: '#6685a1',
  townName: '#9ea8b7',
  districtName: '#7d8796',
}

/** Darker edges and names, which a printer would lose otherwise. */
export const PAPER: StreetColours = {
  ...LIGHT,
  land: '#ffffff',
  water: '#e2edf6',
  wood: '#f0f4ec',
  park: '#f0f4ec',
  majorEdge: '#b8bbc0',
  middleEdge: '#c9ccd0',
  minorEdge: '#d6d8db',
  major: '#f0f0f0',
  tunnel: '#ececec',
  streetName: '#586272',
  townName: '#48515f',
  districtName: '#6b7482',
}

export const streetColoursFor = (dark: boolean): StreetColours => (dark ? DARK : LIGHT)
