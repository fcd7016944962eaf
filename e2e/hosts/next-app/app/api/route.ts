import { query } from '../../../../lab/query'

export function GET(request: Request): Response {
  return Response.json(query.parse(request))
}
