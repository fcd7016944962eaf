import { Page, serverProps } from '../page'

export const getServerSideProps = serverProps('a')
export default Page
