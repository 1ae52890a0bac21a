// The server answers `/j/CODE` with this page, which reads the code from the address.
export { StudentApp as default } from '@/join/student-app';
