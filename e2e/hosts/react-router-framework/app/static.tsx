import type { ReactNode } from 'react'
import { DataPage } from '../../react-router-pages'

export default function Static(): ReactNode {
  return <DataPage page="static" />
}
