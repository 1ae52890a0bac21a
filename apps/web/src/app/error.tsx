'use client';

import { Button } from '@/ui/button';
import { FrontPage } from '@/ui/front-page';

export default function ErrorPage() {
  return (
    <FrontPage title="This page stopped working" lead="Reload it to carry on where you were.">
      <Button variant="primary" size="lg" onClick={() => location.reload()}>
        Reload
      </Button>
    </FrontPage>
  );
}
