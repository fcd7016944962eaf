import { testForms } from './react-router-forms'

testForms()
