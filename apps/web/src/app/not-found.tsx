import { ButtonLink } from '@/ui/button';
import { FrontPage } from '@/ui/front-page';

export const metadata = { title: 'Not found' };

export default function NotFound() {
  return (
    <FrontPage title="There is nothing here" lead="Check the address, or join with your room code.">
      <ButtonLink href="/" variant="primary" size="lg">
        Join a room
      </ButtonLink>
    </FrontPage>
  );
}
