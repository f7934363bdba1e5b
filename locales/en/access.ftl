help-access = Your id, and for owners: who gets in and who may teach

## At the door

access-refused-invite = Hello! I am a language tutor, here by invitation only. If you have a code, send it to me. If not, ask whoever runs me, and give them your id: { $id }
access-refused-list = Hello! I am a language tutor for a closed group. To join, ask whoever runs me, and give them your id: { $id }
access-refused-revoked = I am sorry: whoever runs me has ended your access. If that is a mistake, give them your id: { $id }. You can still take your data with `/export` or erase it with `/forget`.
access-code-wrong = That code is mistyped, used up or too old. Check it, or ask for a new one.
access-code-too-many = That was too many codes. Please try again in an hour.

## Teaching

access-teachers-only = Classes, daily articles and making lessons are for teachers, and whoever runs me decides who is one.
access-asked = Your request is with the owners. I will tell you when they decide.
access-asked-today = You have asked once today. You can ask again tomorrow.
access-told-admit = ✔ You have been let in. Welcome!
access-told-grant = 🎓 You may teach here now.
access-told-decline = The owners have said no to your request to teach. Your own lessons go on as before.
access-told-demote = The owners have ended your role as a teacher. Your own lessons go on as before.
articles-notice-not-teacher = I have paused the daily articles in { $place }, since you are not a teacher here at present. With `/articles` you can ask to be one, and then resume them.
button-access-ask = Ask to teach

## For owners

access-your-id = Your id is { $id }.
access-owners-only = Only an owner can manage who gets in.
access-no-owners = I have no owner yet. If you run me, put that id in the setting TERTULIA_OWNERS and start me again.
access-mode-open = 🔑 **Open:** anyone can write to me.
access-mode-invite = 🔑 **By invitation:** with a code, through a class, or by your leave.
access-mode-list = 🔑 **By list:** those in the settings, and those you let in.
access-you-choose = Owners choose who may teach.
access-anyone-teaches = Anyone who is in may teach, until the setting TERTULIA_OWNERS names an owner.
access-how-to-find = To find someone, or let them in, send `/access` with their name or id.
access-everyone = ✔ Everyone who has used me is let in, unless revoked. Accounts: { $count }.
access-nobody = I found nobody.
access-list-people =
    {""}**People**, newest first
    ✔ in · ▫ not in · ⛔ revoked · 🎓 teacher · ✋ asks to teach · 🔑 owner
access-list-asking = **Asking to teach**
access-list-teachers = **Teachers**
access-list-revoked = **Revoked**
access-status-owner = An owner. Only the settings can change that.
access-status-teacher = A teacher: may run classes and daily articles, and make lessons.
access-status-asking = Asks to be a teacher: to run classes and daily articles, and make lessons.
access-status-in = Can learn here.
access-status-stranger = Has not been let in.
access-status-revoked = Revoked: gets no lessons or reminders, and cannot come back by invitation.
access-no-invites = Invitations work when the setting TERTULIA_ACCESS is “invite”.
access-invite-how = Say for how many people (up to { $uses }) and days (up to { $days }): `/access invite 30 7`
access-invite =
    ✉️ An invitation for { $uses ->
        [one] one person
       *[other] { $uses } people
    }, good for { $days ->
        [one] one day
       *[other] { $days } days
    }. Pass it on now: I cannot show it again.
access-invite-link = Open this link: { $link }
access-invite-code = Code to send to the bot: { $code }
access-invites = **Open invitations**
access-invites-none = No invitation is open.
access-invite-row = { $label }… · uses left: { $uses } · days left: { $days }
access-invite-cancelled = ✔ Cancelled. Those who have used it stay in.
button-access-back = ◀ Back
button-access-more = More ▶
button-access-people = People ({ $count })
button-access-asking = Requests ({ $count })
button-access-teachers = Teachers ({ $count })
button-access-revoked = Revoked ({ $count })
button-access-invites = Invitations ({ $count })
button-access-invite = Invite { $uses }
button-access-cancel = Cancel { $label }…
button-access-admit = Let in
button-access-revoke = Revoke access
button-access-grant = Make a teacher
button-access-decline = Decline
button-access-demote = No longer a teacher
