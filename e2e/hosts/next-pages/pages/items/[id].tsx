import { Page, serverProps } from '../../page'

export const getServerSideProps = serverProps('item')
export default Page
