import { type RouteConfig, route } from '@react-router/dev/routes'

export default [
  route('a', 'page.tsx', { id: 'a' }),
  route('b', 'page.tsx', { id: 'b' }),
  route('items/:id', 'page.tsx', { id: 'item' }),
  route('static', 'static.tsx'),
  route('moved', 'moved.tsx'),
] satisfies RouteConfig
