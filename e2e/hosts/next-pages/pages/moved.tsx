import type { GetServerSideProps } from 'next'
import { loadData } from '../../../lab/data'

export const getServerSideProps: GetServerSideProps = async ({ req }) => {
  await loadData('moved', '', req.headers.cookie ?? '')
  return { redirect: { destination: '/b?n=2', permanent: false } }
}

export default function Moved(): null {
  return null
}
