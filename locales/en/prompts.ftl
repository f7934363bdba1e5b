## Interview questions and writing prompts for when there is no model. They are model-written.
## The letter is the level (A, B or C). A learner of this language is asked them as they stand here.

prompt-topic-daily = Daily life
prompt-topic-daily-words = daily life routine home family hobbies
prompt-topic-food = Food
prompt-topic-food-words = food cooking eating restaurants
prompt-topic-travel = Travel
prompt-topic-travel-words = travel travelling trips holidays vacation
prompt-topic-work = Work and study
prompt-topic-work-words = work job study school

prompt-daily-a1 = What time do you get up in the morning?
prompt-daily-a2 = Who lives in your house?
prompt-daily-a3 = What do you like to do on Sundays?
prompt-daily-b1 = Which habit would you like to change, and why?
prompt-daily-b2 = How has your neighbourhood changed in recent years?
prompt-daily-b3 = What games did you play as a child?
prompt-daily-c1 = Has the mobile phone given us freedom, or taken it away?
prompt-daily-c2 = Which small decision turned out to shape your life?
prompt-daily-c3 = What do we lose when we are never bored?

prompt-food-a1 = What do you eat for breakfast?
prompt-food-a2 = What is your favourite fruit?
prompt-food-a3 = Where do you buy your food?
prompt-food-b1 = How do you make a typical dish from your region?
prompt-food-b2 = What happened the last time a recipe went wrong for you?
prompt-food-b3 = If you opened a restaurant, what would it be like?
prompt-food-c1 = Should governments tax unhealthy food?
prompt-food-c2 = What does a country’s cooking reveal about its history?
prompt-food-c3 = How would you persuade a supermarket to waste less?

prompt-travel-a1 = Do you prefer the beach or the mountains?
prompt-travel-a2 = What do you put in your suitcase?
prompt-travel-a3 = Which country do you want to visit?
prompt-travel-b1 = What was the best journey that you have made?
prompt-travel-b2 = What would you do if you lost your passport abroad?
prompt-travel-b3 = What should a visitor see in your town?
prompt-travel-c1 = When does tourism start to harm a place?
prompt-travel-c2 = Which prejudice of yours did not survive a stay elsewhere?
prompt-travel-c3 = Can someone who emigrates ever fully belong to two cultures?

prompt-work-a1 = What is your job, or what do you study?
prompt-work-a2 = What is on your desk?
prompt-work-a3 = Which languages do you speak?
prompt-work-b1 = What makes a good boss?
prompt-work-b2 = Which teacher do you remember best, and why?
prompt-work-b3 = What are the advantages of working from home?
prompt-work-c1 = Which professions should never be left to machines?
prompt-work-c2 = How much of success is merit, and how much is luck?
prompt-work-c3 = What would you have studied if money had not mattered?

prompt-write-a1 = Introduce yourself to a new friend.
prompt-write-a2 = Describe your favourite room at home.
prompt-write-a3 = Invite a friend to dinner: say the day, the time and the place.
prompt-write-b1 = Tell the story of a day when nothing went as planned.
prompt-write-b2 = Complain to a hotel about your stay, and ask for a solution.
prompt-write-b3 = Recommend a film or a book without giving away the ending.
prompt-write-c1 = Argue for or against a four-day working week.
prompt-write-c2 = Turn down a tempting offer without closing the door on it.
prompt-write-c3 = Describe an opinion that you have abandoned, and what changed your mind.
