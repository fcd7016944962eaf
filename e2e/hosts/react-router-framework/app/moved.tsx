import type { LoaderFunction } from 'react-router'
import { move } from '../../react-router-pages'

export const loader: LoaderFunction = ({ request }) =>
  move(request, request.headers.get('cookie') ?? '')

export default function Moved(): null {
  return null
}
