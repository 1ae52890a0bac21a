import { Body, Controller, Delete, Get, HttpStatus, Post, Query, UseGuards } from '@nestjs/common';
import {
  chatDraftSchema,
  chatMessageSchema,
  pageQuerySchema,
  pageSchema,
  type ChatDraft,
  type ChatMessage,
  type Page,
  type PageQuery,
} from '@puckroom/protocol';
import { SignedIn, type Caller } from '../auth/access';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { OwnRoomGuard } from '../rooms/own-room.guard';
import { ChatService } from './chat.service';

@Controller('api/rooms/:id/chat')
@UseGuards(OwnRoomGuard)
export class ChatController {
  constructor(private readonly chat: ChatService) {}

  @Get()
  @Answers(pageSchema(chatMessageSchema))
  list(
    @IdParam() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ChatMessage>> {
    return this.chat.list({ currentIn: { id } }, query);
  }

  @Post()
  @Answers(chatMessageSchema, HttpStatus.CREATED)
  send(
    @IdParam() id: string,
    @SignedIn() caller: Caller,
    @Body({ schema: chatDraftSchema }) draft: ChatDraft,
  ): Promise<ChatMessage> {
    return this.chat.sendAsHost(id, caller.name, draft);
  }

  @Delete(':messageId')
  @AnswersNothing()
  delete(@IdParam() id: string, @IdParam('messageId') messageId: string): Promise<void> {
    return this.chat.delete(id, messageId);
  }
}
