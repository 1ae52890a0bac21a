export { StudentApp as default } from '@/join/student-app';
