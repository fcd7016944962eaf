export { type ErrorCode, type IssueCode, QueryError, type QueryIssue } from './wire/error'
