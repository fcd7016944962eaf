import { type ReactElement, useId } from 'react'
import { COLOURS, type Product } from './products'

const LINEN = '#fffaf0'

const DECORATION: Record<Product['finish'], ReactElement | null> = {
  Matte: null,
  Dipped: <path d="M0 138q50-14 100-4t100-6v72H0z" fill={LINEN} opacity=".6" />,
  Banded: <path d="M0 112h200M0 121h200M0 130h200" stroke={LINEN} strokeWidth="3" opacity=".7" />,
  Fluted: (
    <path d="M3 100h200" stroke="#000" strokeWidth="200" strokeDasharray="2 6" opacity=".1" />
  ),
}

/** A product's picture, drawn from its form, colour and finish. */
export function ProductArt({ product }: { product: Product }): ReactElement {
  const id = useId()
  const { form, colour, finish } = product
  const { paint, backdrop } = COLOURS[colour]
  return (
    <svg className="art" viewBox="0 0 200 200" style={{ background: backdrop }} aria-hidden="true">
      <clipPath id={`${id}body`}>
        <path d={form.body} />
      </clipPath>
      <linearGradient id={`${id}light`}>
        <stop offset="0" stopColor="#fff" stopOpacity=".04" />
        <stop offset=".25" stopColor="#fff" stopOpacity=".2" />
        <stop offset=".55" stopOpacity="0" />
        <stop offset="1" stopOpacity=".24" />
      </linearGradient>
      <path d="M0 152h200v48H0z" fill={paint} opacity=".1" />
      <ellipse cx="104" cy="161" rx="46" ry="4" opacity=".1" />
      <g fill="none" strokeLinecap="round" strokeLinejoin="round">
        <path d={form.wood} stroke="#b08655" strokeWidth="6" />
        <path d={form.wire} stroke="#45433f" strokeWidth="1.5" />
        <path d={form.handle} stroke={paint} strokeWidth="7" />
        <path d={form.leaves} fill="#55784f" />
        <path d={form.flame} fill="#f2ae3d" />
        <path d={form.body} fill={paint} />
        <g clipPath={`url(#${id}body)`}>{DECORATION[finish]}</g>
        <path d={form.body} fill={`url(#${id}light)`} />
        <path d={form.linen} fill={LINEN} />
        <path d={form.hands} stroke="#45433f" strokeWidth="3" />
      </g>
    </svg>
  )
}
