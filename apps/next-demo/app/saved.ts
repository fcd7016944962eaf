import { cookies } from 'next/headers'
import { isTrailId } from './trails'

const COOKIE = 'saved'
const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/** The ids of the trails that this visitor has saved. */
export async function readSaved(): Promise<Set<number>> {
  const ids = (await cookies()).get(COOKIE)?.value.match(/\d+/g) ?? []
  return new Set(ids.map(Number).filter(isTrailId))
}

/** A server action. Setting the cookie makes Next render the page again. */
export async function setSaved(id: number, isSaved: boolean): Promise<void> {
  'use server'
  if (!isTrailId(id)) throw new Error(`There is no trail ${id}.`)
  const saved = await readSaved()
  if (isSaved) saved.add(id)
  else saved.delete(id)
  const jar = await cookies()
  jar.set(COOKIE, [...saved].join('-'), { httpOnly: true, maxAge: YEAR_IN_SECONDS })
}
