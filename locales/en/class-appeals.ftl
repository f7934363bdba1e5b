button-appeal = I think I was right
appeal-card-removed = All right: I have removed that card.
appeal-nothing = There is nothing left to appeal there.
appeal-sent = ⚖️ I have sent your teacher this sentence, and nothing else that you wrote: { $sentence }
appeal-waiting = Your teacher has that sentence already. I will tell you the answer.
appeal-right = ⚖️ Your teacher says you were right: { $sentence }
appeal-both = ⚖️ Your teacher says both are right, so I will accept yours too: { $sentence }
appeal-stands = ⚖️ Your teacher has looked at “{ $sentence }”, and the correction stands: { $expected }
