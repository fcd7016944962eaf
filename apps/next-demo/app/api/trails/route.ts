import { filters } from '../../filters'
import { findTrails } from '../../trails'

/** The page's query, as JSON. A page forgives a bad link; an API says what is wrong with it. */
export async function GET(request: Request): Promise<Response> {
  const { value, issues } = filters.safeParse(request)
  if (issues.length > 0) return Response.json({ issues }, { status: 400 })
  return Response.json(await findTrails(value))
}
