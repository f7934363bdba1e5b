/** What reading from outside needs from the operator's settings. */
export interface ArticleTools {
  allowPrivateAddresses: boolean;
}
