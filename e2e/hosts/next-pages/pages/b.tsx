import { Page, serverProps } from '../page'

export const getServerSideProps = serverProps('b')
export default Page
