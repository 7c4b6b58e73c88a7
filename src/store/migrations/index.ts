import scenariosAndPlans from './001-scenarios-and-plans'
import customerBook from './002-customer-book'
import poolsAndPacking from './003-pools-and-packing'
import bookEntries from './004-book-entries'
import handouts from './005-handouts'

/** A database's `user_version` is the number of these that it has had. Never change one that has been released. */
export const MIGRATIONS: string[] = [scenariosAndPlans, customerBook, poolsAndPacking, bookEntries, handouts]
