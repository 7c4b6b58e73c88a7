import { expect, test } from 'vitest'
import { phoneMatcher, phoneNumbersIn } from '../../../src/domain/parsing/phone'
import { search } from '../../../src/renderer/customers/search'

test.each([
  ['+49 (0)761 44 55-66', ['+49761445566']],
  ['0761/445566', ['0761445566']],
  ['0761 / 445566', ['0761445566']],
  ['0761/445566 / 0171/998877', ['0761445566', '0171998877']],
  ['(020) 7946 0001 ext. 12, ask for Kim 8-12', ['02079460001']],
  ['１３８００１３８０００，0731-88886666', ['13800138000', '073188886666']],
  ['13800138000 13900139000', ['13800138000', '13900139000']],
  ['*21*0171998877#', ['0171998877']],
  ['javascript:alert(1)', []],
  ['1.38E+10', []],
])('"%s" is dialled as %j', (text, numbers) => expect(phoneNumbersIn(text)).toEqual(numbers))

test.each([
  [
    '0761 44 55 66',
    ['0761445566', '+49 761 445566', '0049 (0)761/44-55-66', '445566', '+49 761 44', '\u202a+49761445566\u202c'],
  ],
  ['+49 (0)761 445566', ['0761 445566', '0761/4455', '49761445566', 'tel:+49761445566']],
  ['445566', ['0761 445566', '+49761445566']],
  ['8 (916) 123-45-67', ['+7 916 1234567']],
  ['0731-88886666, 138 0013 8000', ['+86 13800138000', '１３８００１３８０００', '8888 6666']],
])('"%s" is found by %j', (phone, queries) => {
  expect(queries.filter((query) => !phoneMatcher(query)(phone))).toEqual([])
})

test('another number, a few digits or a word finds nothing', () => {
  const queries = ['0761 445567', '0762 445566', '+49 171 445566', '007', 'A-4455', '']
  expect(queries.filter((query) => phoneMatcher(query)('0761 44 55 66'))).toEqual([])
})

test('the search of orders and customers finds phones beside words', () => {
  const customers = [{ id: 'Bakery', phone: '0761 44 55 66' }, { id: 'Mill' }]
  const found = (query) => search(customers, query, (customer) => [customer]).map(({ id }) => id)
  expect(['+49761445566', 'mill'].map(found)).toEqual([['Bakery'], ['Mill']])
})
